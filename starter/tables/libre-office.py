"""Plays the Session of libre-office.ts, which comes as JSON, in a LibreOffice with a profile of its own."""
import json, os, subprocess, sys, tempfile, time
import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.sheet.CellFlags import FORMULA

session = json.load(sys.stdin)
settings = f"""<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/L10N">
<prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>{session['locale']}</value></prop></item></oor:items>"""


def csv(options):
    return (PropertyValue('FilterName', 0, 'Text - txt - csv (StarCalc)', 0), PropertyValue('FilterOptions', 0, options, 0))


def connect(address):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext('com.sun.star.bridge.UnoUrlResolver', local)
    for _ in range(600):
        try:
            return resolver.resolve(f'uno:{address}StarOffice.ServiceManager').createInstance('com.sun.star.frame.Desktop')
        except NoConnectException:
            time.sleep(0.1)
    raise TimeoutError('LibreOffice has not started.')


with tempfile.TemporaryDirectory() as profile:
    os.mkdir(f'{profile}/user')
    with open(f'{profile}/user/registrymodifications.xcu', 'w') as file:
        file.write(settings)
    address = f'pipe,name={os.path.basename(profile)};urp;'
    office = subprocess.Popen(['soffice', '--headless', f'-env:UserInstallation=file://{profile}', f'--accept={address}'], stdout=sys.stderr)
    desktop = connect(address)
    try:
        # A comma, a semicolon and a tab all end a cell, and it detects days and times.
        book = desktop.loadComponentFromURL(uno.systemPathToFileUrl(session['from']), '_blank', 0, csv('44/59/9,34,76,1,,0,false,true'))
        sheet = book.Sheets[0]
        cells = {name: sheet.getCellRangeByName(name) for name in session['looked']}
        shown = {'formulas': sheet.queryContentCells(FORMULA).Count, 'cells': {name: [cell.Type.value, cell.String] for name, cell in cells.items()}}
        for name, text in session['typed'].items():
            cell = sheet.getCellRangeByName(name)
            # So that a day takes the language's own form.
            cell.NumberFormat = 0
            cell.FormulaLocal = text
        # In German with semicolons and in Windows-1252, and in English with commas and in UTF-8. Both as the cells show.
        book.storeToURL(uno.systemPathToFileUrl(session['to']), csv(('59,34,1' if session['locale'] == 'de-DE' else '44,34,76') + ',1,,0,false,true,true'))
        book.close(True)
    finally:
        desktop.terminate()
        office.wait()
json.dump(shown, sys.stdout)
