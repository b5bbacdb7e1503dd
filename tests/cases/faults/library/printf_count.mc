int count;
printf("%n", &count); // expect fault: abort: printf: %n is not supported
