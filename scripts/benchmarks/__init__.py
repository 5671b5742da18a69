"""Speed and memory, as ratios measured side by side. Run with scripts/benchmark."""

from checkout import import_checkout

import_checkout()
