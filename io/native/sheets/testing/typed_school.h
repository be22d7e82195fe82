// A folder of sheets for a test to fill.
#ifndef SLOTMEND_IO_NATIVE_SHEETS_TESTING_TYPED_SCHOOL_H_
#define SLOTMEND_IO_NATIVE_SHEETS_TESTING_TYPED_SCHOOL_H_

#include <string>

#include "gtest/gtest.h"
#include "io/problem_file.h"
#include "io/testing/scratch.h"
#include "model/problem.h"

namespace slotmend {

// It starts with three days of four slots, and one class.
class TypedSchoolTest : public testing::Test {
 protected:
  TypedSchoolTest();

  void Write(const std::string& name, const std::string& contents) const {
    scratch_.Write(name, contents);
  }
  void Remove(const std::string& name) const;
  // Writes the sheet, and reads and compiles the folder. Returns the warnings and errors.
  std::string Read(const std::string& name, const std::string& contents);

  // "Art 5X: groups 5X; by Ito; with Roy; in Barn; 1+2", less what it lacks.
  std::string ClassText(int index) const;
  std::string Ignored() const;

  Scratch scratch_;
  ProblemFile file_;
  Problem problem_;
};

}  // namespace slotmend

#endif  // SLOTMEND_IO_NATIVE_SHEETS_TESTING_TYPED_SCHOOL_H_
