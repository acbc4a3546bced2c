def report = new File(basedir, 'target/fixturegen/report')
def approved = 'use-cases/ApprovalSuite.RequestIsApproved/index.html'

assert new File(report, 'index.html').text.contains('Passed: 4')
assert new File(report, approved).text.contains('run in HtmlUnit')
assert new File(report, 'explore/approve.html').text.contains('Voter changes vote')
new File(basedir, 'target/fixturegen').eachFileRecurse(groovy.io.FileType.FILES) {
  assert !it.text.contains('open sesame')
}

def maven = { String... arguments ->
  def launcher = System.getProperty('os.name').startsWith('Windows') ? 'mvn.cmd' : 'mvn'
  def command = [new File(System.getProperty('maven.home'), "bin/$launcher"), '-B', '-o',
      "-Dmaven.repo.local=$localRepositoryPath",
      // Offline, Maven takes only what came from a repository that its settings name.
      '-Daether.enhancedLocalRepository.trackingFilename=untracked', *arguments]
  def builder = new ProcessBuilder(command*.toString()).directory(basedir).redirectErrorStream(true)
  builder.environment().JAVA_TOOL_OPTIONS = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
  builder.start()
}

// Replays a test, looks around while it is held, and lets it end.
def replay = { String page, int step, Closure whileHeld ->
  def process = maven('fixturegen:replay', "-Dfixturegen.page=$page", "-Dfixturegen.step=$step")
  try {
    def output = process.inputStream.newReader()
    def said = ''
    while (!said.contains('Press Enter')) {
      def line = output.readLine()
      assert line != null: said
      said += line + '\n'
    }
    whileHeld(said)
    process.outputStream.withWriter { it << '\n' }
    assert output.text.contains('The replay has ended.')
    assert process.waitFor() == 0
  } finally {
    process.destroy()
  }
}

def browse = { String address ->
  def client = java.net.http.HttpClient.newBuilder().cookieHandler(new CookieManager())
      .followRedirects(java.net.http.HttpClient.Redirect.NORMAL).build()
  client.send(java.net.http.HttpRequest.newBuilder(address.toURI()).build(),
      java.net.http.HttpResponse.BodyHandlers.ofString()).body()
}

def before = new File(report, approved).text
replay('ApprovalSuite.RequestIsApproved', 25) { said ->
  assert said.contains('Stopped after step 25. The clock stands at 2058-03-12T09:00Z.')
  def page = browse((said =~ /to go on as Bob, open (\S+)/)[0][1])
  assert page.contains('Bob: in favour') && page.contains('Carol: not voted')
}
replay('com.acme.fixture.SignInTest#strangerIsKeptOut', 2) { said ->
  assert browse((said =~ /Visitor is at (\S+)/)[0][1]).contains('<title>Sign in')
}
assert new File(report, approved).text == before

if (System.getenv('PATH').split(File.pathSeparator).any { new File(it, 'chromedriver').canExecute() }) {
  def chrome = maven('surefire:test', '-Dfixturegen.browser=chrome', '-Dfixturegen.wait=30',
      '-Dfixturegen.reportDirectory=target/chrome-report')
  def log = chrome.text
  assert chrome.waitFor() == 0: log
  assert new File(basedir, 'target/chrome-report/index.html').text.contains('Passed: 4')
  assert new File(basedir, "target/chrome-report/$approved").text.contains('run in Chromium')
} else {
  assert System.getenv('FIXTUREGEN_TEST_STRICT') != 'true': 'chromedriver is not on the PATH'
  println 'The run in Chromium is skipped: chromedriver is not on the PATH.'
}
