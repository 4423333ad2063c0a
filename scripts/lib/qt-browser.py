"""Chromium 90, as Qt 6.2 embeds it. Takes a command per line of JSON, and answers each with one."""
import json
import sys

from PyQt6.QtCore import QPoint, QSocketNotifier, Qt, QUrl
from PyQt6.QtTest import QTest
from PyQt6.QtWebEngineCore import QWebEnginePage, QWebEngineProfile
from PyQt6.QtWebEngineWidgets import QWebEngineView
from PyQt6.QtWidgets import QApplication

app = QApplication(["sehidup"])
profile = QWebEngineProfile("sehidup")
profile.setPersistentStoragePath(sys.argv[1])
profile.setCachePath(sys.argv[1])
view = QWebEngineView()
view.setPage(QWebEnginePage(profile, view))
view.resize(1024, 768)
view.show()


def answer(value=None):
    print(json.dumps(value), flush=True)


def obey():
    line = sys.stdin.readline()
    if not line:
        return app.quit()
    command, argument = json.loads(line)
    if command == "evaluate":
        return view.page().runJavaScript(argument, answer)
    if command == "open":
        view.setUrl(QUrl(argument))
    elif command == "click":
        QTest.mouseClick(view.focusProxy(), Qt.MouseButton.LeftButton, pos=QPoint(*argument))
    elif command == "type":
        QTest.keyClicks(view.focusProxy(), argument)
    answer()


commands = QSocketNotifier(sys.stdin.fileno(), QSocketNotifier.Type.Read)
commands.activated.connect(obey)
app.exec()
