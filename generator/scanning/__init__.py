"""Read answer sheets from scans and photos. Only `files` works without the extra `scan`."""
