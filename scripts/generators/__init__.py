"""Files of the repository that are made from others. Run with scripts/generate."""

from checkout import import_checkout

import_checkout()
