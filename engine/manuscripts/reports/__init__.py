"""An answer of the library as text, JSON, CSV, a TEI apparatus or a NEXUS matrix."""
