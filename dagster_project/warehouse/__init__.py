"""The analysts' warehouse: publishing to it and reading from it."""
