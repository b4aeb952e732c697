"""Plans made strip by strip: the parts go into the least length of strips, and those onto sheets.

Where a sheet takes many unlike strips, nearly any length of them can be stacked without a gap. All
that is saved then gathers at the end of the last sheet, as its leftover.
"""
