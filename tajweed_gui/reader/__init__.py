"""The text itself, with the controls that change how it is shown."""
