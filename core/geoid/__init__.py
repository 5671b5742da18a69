"""Regional geoids: from gravity by Stokes's integral, and fitted to benchmarks."""
