"""The knowledge base as people read it: answers, searches, pages, plots and schemas."""
