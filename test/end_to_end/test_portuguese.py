import re
from string import Formatter

import pytest
from qgis.core import QgsApplication

from generators.translations import source_texts, translated
from geoprumo.algorithms.common.framework.about import in_portuguese, portuguese
from support.jobs import jobs
from support.processing import algorithms, layer
from support.reports import Page

NAMES = re.compile(
    r"(EGM|GRS|WGS|SAD)\d+|GTX|ISG 2.0|GRAVSOFT|Stokes|Meissl|Wong-Gore|Featherstone-.*|[A-Z0-9_]+"
)


@pytest.fixture
def in_brazil(qgis):
    QgsApplication.installTranslator(portuguese())
    yield
    QgsApplication.removeTranslator(portuguese())


def placeholders(text):
    """Portuguese does not group digits with commas."""
    parts = Formatter().parse(text)
    return sorted((name, spec.replace(",", "")) for _, name, spec, _ in parts if name)


def test_every_text_is_translated_and_compiled(qgis):
    known = translated()
    assert set(known) == set(source_texts()), "run scripts/generate translations, and fill them in"
    for english, text in known.items():
        assert in_portuguese(english) == text, "run scripts/generate translations"
        assert placeholders(text) == placeholders(english)
        assert text != english or len(english.split()) <= 4
        assert set(re.findall(r"\b[A-Z]+_[A-Z_]+|\b[a-z]+_\w+", english)) <= set(
            re.findall(r"\w+", text)
        )


def test_no_label_escapes_translation(in_brazil):
    known = {
        re.sub(r"\\{\w+\\}", ".+", re.escape(text)) for text in translated().values() if "{" in text
    }
    templates = re.compile("|".join(pattern for pattern in known if len(pattern) > 14))
    plain = {"", *translated().values()}
    for algorithm in (each.create() for each in algorithms()):
        texts = [algorithm.displayName(), algorithm.group(), *algorithm.describe()]
        texts += [output.description() for output in algorithm.outputDefinitions()]
        for parameter in algorithm.parameterDefinitions():
            texts += [parameter.description(), parameter.help()]
            texts += parameter.options() if parameter.type() == "enum" else []
        for text in set(texts) - plain:
            assert NAMES.fullmatch(text) or templates.fullmatch(text), (algorithm.name(), text)


def test_errors_statuses_and_reports_are_in_portuguese(in_brazil, run, tmp_path):
    run.refuses("geoidraster", "parece estar em metros", RESOLUTION=1000)
    assert (
        run.rows("gravityfieldpoints", INPUT=layer([(-47, -22), None]), MODEL=1)[1]["status"]
        == "sem geometria"
    )
    english = {text for text, other in translated().items() if text != other}
    for name, job in jobs(tmp_path).items():
        algorithm = QgsApplication.processingRegistry().algorithmById(f"geoprumo:{name}")
        if algorithm.parameterDefinition("REPORT"):
            job["REPORT"] = tmp_path / "r.html"
            page = Page(run(name, **job)["REPORT"])
            assert not english & set(page.pieces), name
            shown = re.sub(r"\+proj=.*|GeoPrumo [\d.]+", "", page.text)
            assert not re.findall(r".*\d\.\d.*", shown), name
            assert not re.findall(r".*\b(?:the|and|of|from|with|to|is)\b.*", shown), name
