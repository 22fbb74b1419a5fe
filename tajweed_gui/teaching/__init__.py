"""The Lesson and Practice tabs."""
