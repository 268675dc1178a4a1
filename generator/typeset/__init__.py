"""Typeset Markdown and LaTeX for print, for browsers and for other programs."""
