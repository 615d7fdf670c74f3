"""Documents for people: Jinja to HTML to PDF."""
