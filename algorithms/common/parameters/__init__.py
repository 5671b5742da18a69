"""Declarations of parameters that several dialogs share."""
