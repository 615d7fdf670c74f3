"""The checker service: thin routes over the use cases in exgen.course."""
