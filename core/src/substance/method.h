#ifndef VAPOR_METHOD_H
#define VAPOR_METHOD_H

#include "substance/substance.h"

/* VAPOR_NOT_AVAILABLE, with the reason, unless the substance has the 1962 method's inputs. */
vapor_status require_model(const vapor_substance *substance, vapor_reason *why);

#endif
