"""Microsoft's QDK: its simulator and its resource estimator."""
