#pragma once

#include "cli/common/command.hpp"
