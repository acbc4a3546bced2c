def log = new File(basedir, 'build.log')
def seen = context

// Once the wiki is up, presses Suite.
Thread.startDaemon {
    def address = null
    while (!address) {
        sleep 200
        def announced = (log.exists() ? log.text : '') =~ /The wiki is at (http:\/\/127\.0\.0\.1:\d+\/)/
        address = announced.find() ? announced.group(1) : null
    }
    try {
        seen.result = new URL(address + (seen.suite ?: 'LendingSuite') + '?suite&format=xml').text
    } finally {
        new URL(address + '?shutdown').text
    }
}
return true
