"""The rules of the chosen word or āyah."""
