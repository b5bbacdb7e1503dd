#include "parts" // expect error: include: cannot include 'parts': it is no plain file
