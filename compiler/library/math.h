// Empty: many programs include it without need. Using one of its functions is an error that says why.
#pragma once
