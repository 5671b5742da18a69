"""A real PostgreSQL with PostGIS, started on loopback for the tests."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from .data import lacking


class Server:
    def __init__(self, programs, port):
        self._programs, self._port = programs, port

    def sql(self, statement):
        """The rows of the answer, each as one line of text."""
        command = [self._programs / "psql", "-XAtq", "-h", "127.0.0.1", "-p", str(self._port)]
        command += ["-U", "surveyor", "-d", "postgres", "-c", statement]
        done = subprocess.run(command, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()

    def tables(self):
        """Every table that the server did not come with."""
        return self.sql(
            "SELECT tablename FROM pg_tables WHERE tablename <> 'spatial_ref_sys' "
            "AND schemaname NOT IN ('pg_catalog', 'information_schema') ORDER BY 1"
        )

    def uri(self, table, schema="public", user="surveyor", key="id"):
        return (
            f"dbname='postgres' host=127.0.0.1 port={self._port} user='{user}' password='sesame' "
            f'sslmode=disable key=\'{key}\' table="{schema}"."{table}" (geom)'
        )

    def output(self, table, **options):
        """What “Save to Database Table” gives as the output."""
        return f"postgres://{self.uri(table, **options)}"


@contextmanager
def running_server():
    found = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    if not found or not list(Path("/usr/share/postgresql").glob("*/extension/postgis.control")):
        lacking("the packages postgresql, postgresql-postgis and postgresql-postgis-scripts")
    programs = found[-1].parent
    owner = {"user": "postgres"} if os.geteuid() == 0 else {}  # PostgreSQL refuses to run as root
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]

    with tempfile.TemporaryDirectory() as folder:  # pytest's own are private to its user
        if owner:
            shutil.chown(folder, owner["user"])

        def call(program, *arguments):
            command = [programs / program, "-D", f"{folder}/data", *arguments]
            subprocess.run(command, check=True, cwd=folder, stdout=subprocess.DEVNULL, **owner)

        call("initdb", "-U", "surveyor", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        options = f"-h 127.0.0.1 -p {port} -k {folder} -F"
        call("pg_ctl", "start", "-w", "-l", f"{folder}/log", "-o", options)
        try:
            server = Server(programs, port)
            server.sql("CREATE EXTENSION postgis")
            yield server
        finally:
            call("pg_ctl", "stop", "-m", "immediate")
