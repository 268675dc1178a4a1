"""An exam in other programs' formats, made from the record alone."""
