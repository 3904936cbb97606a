"""From files as they arrive to typed rows, each traceable to its file."""
