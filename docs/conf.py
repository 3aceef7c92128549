"""Sphinx's settings. `make docs` builds the site into docs/_site/."""

import sys
from pathlib import Path

import arptune

sys.path.append(str(Path(__file__).parent))

project, release = "arptune", arptune.__version__
copyright = "2026, the arptune authors"
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "generated_parts"]
exclude_patterns = ["_site"]
nitpicky = True
# These classes are explained where they are handed out.
nitpick_ignore_regex = [("py:class", r"arptune\.(api\..*|tuning\.status\.Leader)")]
default_role = "code"
myst_heading_anchors = 3
autodoc_typehints = "none"
autodoc_member_order = "bysource"
autodoc_inherit_docstrings = False
napoleon_use_ivar = True
html_theme, html_title = "furo", f"arptune {release}"
html_copy_source = False
html_static_path, html_css_files = ["_static"], ["tables.css"]
