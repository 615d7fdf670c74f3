import pytest

from tests.web.exams.sitting import HandClock


@pytest.fixture
def clock(site, monkeypatch):
    return HandClock(monkeypatch)
