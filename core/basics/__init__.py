"""What every other room needs: translation, errors, progress and files."""
