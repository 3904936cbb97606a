"""Downloading ERCOT's public reports into the inbox."""
