"""This module writes one layer of features in each GIS format. A row is a dict of fields and a list of vertices."""

import json
import sqlite3
import struct
from contextlib import closing

UTM = 'PROJCS["UTM",GEOGCS["G",UNIT["Degree",0.0174532925199433]],UNIT["Meter",1.0]]'


def geojson(path, rows, code=25830):
    """Write the rows as GeoJSON with the EPSG `code`, if one is given, and return the path."""
    crs = {"crs": {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{code}"}}} if code else {}
    shapes = (
        {"type": "LineString", "coordinates": points}
        if len(points) > 1
        else {"type": "Point", "coordinates": points[0]}
        for _, points in rows
    )
    features = (
        json.dumps({"type": "Feature", "properties": fields, "geometry": shape})
        for (fields, _), shape in zip(rows, shapes, strict=True)
    )
    head = json.dumps({"type": "FeatureCollection"} | crs)[:-1]
    path.write_text(head + ', "features": [\n' + ",\n".join(features) + "\n]}", encoding="utf-8")
    return path


def geopackage(path, rows, name="pipes", wkt=UTM):
    """Add the rows to a GeoPackage as the layer `name`, and return the path."""
    table = '"' + name.replace('"', '""') + '"'
    with closing(sqlite3.connect(path)) as database, database:
        database.executescript("""
            CREATE TABLE IF NOT EXISTS gpkg_contents (table_name, data_type);
            CREATE TABLE IF NOT EXISTS gpkg_geometry_columns (table_name, column_name, srs_id);
            CREATE TABLE IF NOT EXISTS gpkg_spatial_ref_sys
                (srs_id, organization, organization_coordsys_id, definition);
        """)
        database.execute("INSERT INTO gpkg_spatial_ref_sys VALUES (9, 'NONE', 9, ?)", [wkt])
        database.execute("INSERT INTO gpkg_contents VALUES (?, 'features')", [name])
        database.execute("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', 9)", [name])
        database.execute(f"CREATE TABLE {table} (fid INTEGER PRIMARY KEY, geom, {', '.join(rows[0][0])})")
        values = ((_geopackage_geometry(points), *fields.values()) for fields, points in rows)
        database.executemany(f"INSERT INTO {table} VALUES (NULL, ?{', ?' * len(rows[0][0])})", values)
    return path


def shapefile(path, rows, wkt=UTM, encoding="utf-8"):
    """Write the rows as a shapefile of lines, with its .dbf and .prj files, and return the path."""
    kinds = {name: b"C" if isinstance(value, str) else b"N" for name, value in rows[0][0].items()}
    dbf = [struct.pack("<4BIHH20x", 3, 126, 1, 1, len(rows), 33 + 32 * len(kinds), 1 + 16 * len(kinds))]
    dbf += [struct.pack("<11sc4xB15x", name.encode(encoding)[:10], kind, 16) for name, kind in kinds.items()]
    dbf += [
        b"\r",
        *(b" " + b"".join(str(value).encode(encoding).rjust(16) for value in row.values()) for row, _ in rows),
    ]
    shp = []
    for number, (_, points) in enumerate(rows, 1):
        content = struct.pack("<i32x3i", 3, 1, len(points), 0) + _pack_points(points)
        shp.append(struct.pack(">2i", number, len(content) // 2) + content)
    shp.insert(0, struct.pack(">i20xi", 9994, 50 + sum(map(len, shp)) // 2) + struct.pack("<2i64x", 1000, 3))
    for suffix, parts in {".dbf": dbf, ".shp": shp, ".prj": [wkt.encode()]}.items():
        path.with_suffix(suffix).write_bytes(b"".join(parts))
    return path


def _pack_points(points):
    return b"".join(struct.pack("<2d", *point) for point in points)


def _geopackage_geometry(points):
    """Return a GeoPackage blob for a line or a single point, or None if there are no points."""
    start = struct.pack("<BII", 1, 2, len(points)) if len(points) > 1 else struct.pack("<BI", 1, 1)
    return b"GP\0\1\x09\0\0\0" + start + _pack_points(points) if points else None
