def report = new groovy.xml.XmlSlurper()
    .parse(new File(basedir, 'target/surefire-reports/TEST-com.acme.archive.VolumesWorkbookTest.xml'))
assert report.testcase.collect { it.@name.text() }.sort() == ['NewBox', 'ShipABox']
assert report.@skipped.text() == '0'

assert new File(basedir, 'target/fixturegen/specs/preload.sql').text.contains("'Add Volume-1-1'")
assert new File(basedir, 'target/fixturegen/rendered/test-plan.md').text.startsWith('''\
# Test plan

## Add Volume, scenario 1

A missing box is created. One chart may span several boxes.

- Given a row of volume, Volume# 1, Chart# 1, Box# 1
- When com.acme.archive.AddVolume runs, Volume# 2, Chart# 1, Box# 2, Archived on 2027-02-01
- Then a row of volume is unchanged, Volume# 1, Chart# 1, Box# 1
- Then a row of volume is created, Volume# 2, Chart# 1, Box# 2
- Then a row of box is created, Box# 2
''')
