"""Drawing Qurʾānic text: shaped once and unformatted, then painted glyph by glyph."""
