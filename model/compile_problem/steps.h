// The steps of compiling a problem, in their order. After one that returns false, none may follow.
#ifndef SLOTMEND_MODEL_COMPILE_PROBLEM_STEPS_H_
#define SLOTMEND_MODEL_COMPILE_PROBLEM_STEPS_H_

#include "model/compile_problem/compilation.h"

namespace slotmend::compiling {

bool AddDays(Compilation& work);
bool WithinLimits(Compilation& work);
void AddRooms(Compilation& work);
void AddTeachers(Compilation& work);
void AddGroups(Compilation& work);
void AddCourses(Compilation& work);
bool FewEnoughPairs(Compilation& work);

}  // namespace slotmend::compiling

#endif  // SLOTMEND_MODEL_COMPILE_PROBLEM_STEPS_H_
