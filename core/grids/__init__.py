"""The grid formats of geodesy, read and written."""
