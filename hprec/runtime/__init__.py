"""What a running calculation needs: progress, interruption, and files that survive a crash."""
