"""Global gravity models: the built-in ones, and the file formats of others."""
