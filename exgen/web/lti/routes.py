"""The modules of the pages that deal with learning platforms."""

from exgen.web.lti import choosing, deliveries, keys, launching, people, platforms, registering, tying

PLATFORM_PAGES = (keys, launching, tying, people, platforms, deliveries, registering, choosing)
