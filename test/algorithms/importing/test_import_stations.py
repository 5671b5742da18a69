import pytest
from osgeo import gdal, ogr

from support.data import assert_close, data
from support.processing import column, opened, rows

NAME = "importstations"


def places(table):
    return [tuple(row["geometry"].asPoint()) for row in table]


@pytest.mark.parametrize("output", ["a.gpkg", "a.shp", "TEMPORARY_OUTPUT"])
def test_a_file_from_a_brazilian_excel(run, output):
    lines = [
        "Rede 2019;;;;",
        "Estação;Latitude;Longitude;g;n;",
        "007;22º 30' 45,0\" S;45 10 21 O;978.636,66123;3;",
        "012;?;45 O;;4;",
        "013;22 S;45 O;1;5;",
    ]
    text = "\r\n".join(lines)
    (run.folder / "in.csv").write_bytes(text.encode("cp1252"))
    target = run.folder / output if "." in output else output
    result = run(NAME, INPUT=run.folder / "in.csv", CRS="EPSG:4618", OUTPUT=target)["OUTPUT"]
    good, bad, _ = rows(result)
    assert (good["Estação"], good["g"], good["n"], good["status"]) == ("007", 978636.66123, 3, None)
    assert_close(places([good]), [(-45.1725, -22.5125)], 1e-12)
    assert bad["geometry"].isEmpty() and bad["g"] is None
    assert bad["status"] == "line 4, Latitude: “?” is not an angle"
    assert opened(result).crs().authid() == "EPSG:4618"
    assert "“Latitude” (column 2)" in run.log


def test_a_file_with_no_header_by_detection_or_by_number(run):
    path = data("gravity/sao_paulo.dat")
    detected = run.rows(NAME, INPUT=path)
    assert "by their values" in run.warnings
    assert places(detected) == places(run.rows(NAME, INPUT=path, LAT_FIELD=1, LON_FIELD="2"))
    assert (len(detected), places(detected)[0], detected[0]["field_4"]) == (
        478,
        (-46.6094, -23.5849),
        978636.66,
    )
    run.refuses(NAME, "no column “9”", INPUT=path, LAT_FIELD=9)


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_spreadsheets(run, driver):
    path = run.folder / f"in.{driver.lower()}"
    book = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    for name, north in (("Pontos", 7395012.3456), ("Outros", 7400000.0)):
        sheet = book.CreateLayer(name)
        for title, kind in (
            ("Código", ogr.OFTString),
            ("Este", ogr.OFTReal),
            ("Norte", ogr.OFTReal),
        ):
            sheet.CreateField(ogr.FieldDefn(title, kind))
        for values in (("007", 333012.125, north), ("8", 334000.0, north)):
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, value in enumerate(values):
                feature.SetField(index, value)
            sheet.CreateFeature(feature)
    del feature, sheet, book
    found = run.rows(NAME, INPUT=path, CRS="EPSG:31983")
    assert places(found) == [(333012.125, 7395012.3456), (334000, 7395012.3456)]
    assert column(found, "Código") == ["007", "8"]
    assert "Only the sheet “Pontos”" in run.warnings
    assert places(run.rows(NAME, INPUT=path, CRS="EPSG:31983", SHEET="outros"))[0][1] == 7400000
    assert gdal.GetConfigOption(f"OGR_{driver}_HEADERS") is None
    run.refuses(NAME, "Its sheets are: Pontos, Outros", INPUT=path, SHEET="x")
    path.write_bytes(path.read_bytes()[:500])
    run.refuses(NAME, "cut off or damaged", INPUT=path)


def test_columns_that_a_format_reserves_are_kept(run):
    (run.folder / "in.csv").write_text(
        "fid,lat,lon,geom,status\nA,-22.5,-45.1,x,ok\nA,-22.6,-45.2,y,ok\n"
    )
    found = run.rows(NAME, INPUT=run.folder / "in.csv")
    assert {"A", "x", "ok"} <= {value for value in found[0].values() if isinstance(value, str)}
    assert len(found) == 2
