#endif // expect error: preprocessor: this has no matching #if
