// Visual Studio puts this into a new project, and students hand in their sources without it.
#pragma once
#include <stdio.h>
#include <tchar.h>
