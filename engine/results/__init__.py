"""What the methods of `Reading` give: dataclasses whose text is in the reading's own encoding."""
