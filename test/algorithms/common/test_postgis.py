"""Outputs to a real PostGIS."""

import threading

import pytest
from qgis import processing
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.data import assert_close
from support.outputs import SMALL, appending, stations, survey, threads_that_touch
from support.postgis import running_server
from support.processing import Task, column, layer, rows
from support.programs import python


@pytest.fixture(scope="module")
def started():
    with running_server() as server:
        yield server


@pytest.fixture
def server(started, project):
    yield started
    project.clear()
    for table in started.tables():
        started.sql(f'DROP TABLE "{table}" CASCADE')


def test_only_the_table_that_was_asked_for_is_created(server, project):
    job = {"INPUT": survey(), "OUTPUT": "TEMPORARY_OUTPUT", "OUTPUT_CHECK": server.output("D'água")}
    processing.runAndLoadResults("geoprumo:gravitygrid", job)
    assert server.tables() == ["D'água"]
    assert server.sql('SELECT count(loo_mgal), min(ST_SRID(geom)) FROM "D\'água"') == ["12|4674"]
    (loaded,) = (each for each in project.mapLayers().values() if each.providerType() == "postgres")
    assert (loaded.renderer().type(), loaded.featureCount()) == ("RuleRenderer", 12)
    fresh = QgsVectorLayer(server.uri("D'água"), "", "postgres")
    assert "ALGORITHM=gravitygrid" in fresh.dataComment()


def test_values_of_every_kind_arrive_as_they_were(server, run):
    server.sql(
        "CREATE TABLE marks (id serial PRIMARY KEY, name text, seen date, big bigint, "
        "tags text[], geom geometry(PointZ, 4674));"
        "INSERT INTO marks VALUES (7, 'São', '1975-03-02', 9007199254740993, '{a,b}', "
        "'SRID=4674;POINT(-46 -23 800)'), (8, NULL, NULL, NULL, NULL, NULL)"
    )
    source = QgsVectorLayer(server.uri("marks"), "marks", "postgres")
    run("geocentric", INPUT=source, OUTPUT=server.output("xyz"))
    assert server.sql("SELECT id, name, seen, big, tags, ST_Z(geom), status FROM xyz") == [
        "7|São|1975-03-02|9007199254740993|{a,b}|800|",
        "8||||||no geometry",
    ]


def test_a_loaded_table_shows_what_replaced_it_even_from_itself(server, run, project):
    run("geocentric", INPUT=stations(), OUTPUT=server.output("marks"))
    shown = project.addMapLayer(QgsVectorLayer(server.uri("marks"), "marks", "postgres"))
    shown.renderer().symbol().setSize(7)
    threads = threads_that_touch(shown)
    job = {"INPUT": shown.id(), "TARGET_CRS": "EPSG:31983", "OUTPUT": server.output("marks")}
    Task("datumshift", **job).results()
    assert threads == {threading.main_thread()}
    assert (shown.crs().authid(), shown.renderer().symbol().size()) == ("EPSG:31983", 7)
    assert column(rows(shown), "name") == ["São 0", "São 1", "São 2"]
    assert_close(rows(shown)[0]["geometry"].asPoint().x(), 397_500, 500)
    assert server.tables() == ["marks"]


@pytest.mark.parametrize("fault", ["no row", "repeated key", "a view needs it", "cancel"])
def test_a_failure_leaves_the_earlier_table(server, run, fault):
    run("geocentric", INPUT=stations(), OUTPUT=server.output("marks"))
    points, message = stations(5), "could not be written.*other objects depend on it"
    if fault == "no row":
        points, message = layer([None]), "No row could be computed"
    elif fault == "repeated key":
        points, message = layer([(-46, -23)] * 2, id=[1, 1]), "could not be written.*duplicate key"
    elif fault == "a view needs it":
        server.sql("CREATE VIEW named AS SELECT name FROM marks")
    if fault == "cancel":
        assert run("geocentric", cancel_at=50, INPUT=points, OUTPUT=server.output("marks")) == {}
    else:
        run.refuses("geocentric", message, INPUT=points, OUTPUT=server.output("marks"))
    assert server.tables() == ["marks"]
    assert server.sql("SELECT count(*) FROM marks") == ["3"]


def test_an_append_keeps_the_tables_comment(server, run, project):
    run("geocentric", INPUT=stations(), OUTPUT=server.output("marks"))
    server.sql("COMMENT ON TABLE marks IS 'Marcos da gleba'")
    shown = project.addMapLayer(QgsVectorLayer(server.uri("marks"), "marks", "postgres"))
    output = appending(server.output("marks"), shown)
    Task("gravityfieldpoints", INPUT=stations(2), OUTPUT=output, **SMALL).results()
    assert sorted(column(rows(shown), "name")) == ["São 0", "São 0", "São 1", "São 1", "São 2"]
    assert server.sql("SELECT obj_description('marks'::regclass)") == ["Marcos da gleba"]
    assert server.tables() == ["marks"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"schema": "missing"}, 'schema "missing" does not exist'),
        ({"user": "reader"}, "you may not create tables in that schema"),
        ({"user": "nobody"}, "the database refused"),
    ],
)
def test_the_database_is_checked_before_the_work(server, run, options, message):
    server.sql("DROP ROLE IF EXISTS reader; CREATE ROLE reader LOGIN")
    server.sql("REVOKE CREATE ON SCHEMA public FROM PUBLIC")
    with pytest.raises(QgsProcessingException, match=message) as caught:
        run("geocentric", INPUT=stations(), OUTPUT=server.output("marks", **options))
    assert run.feedback.steps == []
    assert "sesame" not in str(caught.value)


def test_the_tables_crs_outlives_the_worker(server, tmp_path):
    arguments = ["-m", "support.background", tmp_path, server.output("marks")]
    assert python(*arguments, profile=tmp_path).stdout.splitlines() == ["database passed"]
