// The hidden week has six lines of four periods and one tutorial. A line is a double and two single
// periods, on three days. Each form has one subject in each line, or two that take half of it each.
#include <array>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "tools/generate/school_plan.h"

namespace slotmend::generate {
namespace {

constexpr int kLines = 6;
constexpr int kFirstGrade = 9;
constexpr int kGrades = 4;
constexpr int kFormSize = 24;
constexpr int kFormsInBand = 4;

enum Faculty { kMaths, kEnglish, kLanguages, kSciences, kHumanities, kArts, kSport, kFaculties };

struct Option {
  std::string course;
  std::string feature = "desks";
  std::vector<std::string> departments = {course};
};

struct Subject {
  Faculty faculty;
  // If named, the forms of a band are taught at once, and dealt out among the options.
  std::string block;
  std::vector<Option> options;
  int extra_classes = 0;
  bool has_double = false;
};

// What fills each of a form's lines.
using Curriculum = std::array<std::vector<Subject>, kLines>;

Curriculum CurriculumOf(int grade) {
  const Subject maths = {kMaths, "Maths", {{"Maths"}}};
  const Subject languages = {kLanguages, "Languages", {{"French"}, {"Spanish"}, {"Mandarin"}}, 1};
  const Subject electives = {
      kArts,
      "Electives",
      {{"Art", "studio"}, {"Music", "piano"}, {"Drama", "stage"}, {"Computing", "computers"}},
      1,
      true};
  if (grade < 11) {
    const Subject english = {kEnglish, "", {{"English"}}};
    const Subject science = {
        kSciences, "", {{"Science", "lab", {"Biology", "Chemistry", "Physics"}}}, 0, true};
    const Subject humanities = {
        kHumanities, "", {{"Humanities", "desks", {"History", "Geography", "Economics"}}}};
    const Subject sport = {kSport, "", {{"PE", "gym"}}};
    return {{{maths}, {languages}, {electives}, {english}, {science}, {humanities, sport}}};
  }
  const Subject english = {kEnglish, "English", {{"English"}}};
  const Subject sciences = {kSciences,
                            "Sciences",
                            {{"Biology", "lab"}, {"Chemistry", "lab"}, {"Physics", "lab"}},
                            1,
                            true};
  const Subject humanities = {
      kHumanities, "Humanities", {{"History"}, {"Geography"}, {"Economics"}}};
  return {{{maths}, {languages}, {electives}, {english}, {sciences}, {humanities}}};
}

// The double, and the two singles.
using Line = std::array<Times, 2>;

std::array<Line, kLines> DrawLines(Random& random) {
  while (true) {
    // Breaks follow slots 2 and 4.
    std::vector<Times> doubles;
    for (int day = 0; day < kDays; ++day) {
      for (const int slot : {0, 2}) doubles.push_back(Run(day * kSlots + slot, 2));
    }
    random.Shuffle(doubles);
    std::vector<int> singles = PeriodsOf(
        Run(0, kPeriods) - std::accumulate(doubles.begin(), doubles.begin() + kLines, Times{0}));
    random.Shuffle(singles);
    std::array<Line, kLines> lines;
    bool on_three_days = true;
    for (int i = 0; i < kLines; ++i) {
      const int a = singles[2 * i];
      const int b = singles[2 * i + 1];
      lines[i] = {doubles[i], Run(a, 1) | Run(b, 1)};
      on_three_days &= a / kSlots != b / kSlots &&
                       (doubles[i] & (WholeDay(a / kSlots) | WholeDay(b / kSlots))) == 0;
    }
    if (on_three_days) return lines;
  }
}

class LessonPlanner {
 public:
  LessonPlanner(int students, Random& random) : random_(random), lines_(DrawLines(random)) {
    for (int i = 0; i < kGrades; ++i) AddGrade(kFirstGrade + i, Share(students, kGrades, i));
  }

  SchoolPlan Plan() && {
    // Teachers and rooms are as few as the busiest period allows, so spread each faculty evenly.
    constexpr int kTriesForEachForm = 100;
    for (size_t tries = kTriesForEachForm * plan_.forms.size(); tries > 0; --tries) TrySwap();
    for (const Band& band : bands_) {
      for (int row = 0; row < kLines; ++row) AddSections(band, row);
    }
    AddTutorials();
    return std::move(plan_);
  }

 private:
  // Forms of one grade that share their blocks.
  struct Band {
    std::string name;
    std::vector<int> forms;
    Curriculum curriculum;
  };
  // Where a row of a form's curriculum lies.
  struct Place {
    int line;
    int first_half;
  };

  void AddGrade(int grade, int students) {
    const int forms = (students + kFormSize - 1) / kFormSize;
    const int bands = (forms + kFormsInBand - 1) / kFormsInBand;
    for (int band = 0, form = 0; band < bands; ++band) {
      bands_.push_back({absl::StrCat(grade, ".", band + 1), {}, CurriculumOf(grade)});
      std::array<Place, kLines> places;
      for (int row = 0; row < kLines; ++row) places[row] = {row, 0};
      random_.Shuffle(places);
      for (int left = Share(forms, bands, band); left > 0; --left, ++form) {
        bands_.back().forms.push_back(static_cast<int>(plan_.forms.size()));
        plan_.forms.push_back({absl::StrCat(grade, std::string(1, static_cast<char>('A' + form))),
                               grade, Share(students, forms, form)});
        places_.push_back(places);
      }
    }
  }

  int64_t Unevenness() const {
    int use[kFaculties][kLines][2] = {};
    int64_t squares = 0;
    for (const Band& band : bands_) {
      for (const int form : band.forms) {
        for (int row = 0; row < kLines; ++row) {
          const auto [line, first_half] = places_[form][row];
          const std::vector<Subject>& subjects = band.curriculum[row];
          squares += 2 * use[subjects.front().faculty][line][first_half]++ + 1;
          squares += 2 * use[subjects.back().faculty][line][1 - first_half]++ + 1;
        }
      }
    }
    return squares;
  }

  // Swaps two lines, for a whole band if a block lies in either, unless that is less even.
  void TrySwap() {
    const Band& band = bands_[random_.Below(static_cast<int>(bands_.size()))];
    const int chosen = random_.Pick(band.forms);
    const int rows[] = {random_.Below(kLines), random_.Below(kLines)};
    const int a = places_[chosen][rows[0]].line;
    const int b = places_[chosen][rows[1]].line;
    const bool whole_band =
        !band.curriculum[rows[0]][0].block.empty() || !band.curriculum[rows[1]][0].block.empty();
    const auto swap = [&] {
      if (a == b) places_[chosen][rows[0]].first_half ^= 1;
      for (const int form : whole_band ? band.forms : std::vector{chosen}) {
        for (Place& place : places_[form])
          place.line = place.line == a ? b : place.line == b ? a : place.line;
      }
    };
    const int64_t before = Unevenness();
    swap();
    if (Unevenness() > before) swap();
  }

  Section& Add(const Subject& subject, const Option& option, const std::vector<int>& forms,
               Times times) {
    Section& section = plan_.sections.emplace_back();
    section.course = absl::StrCat(option.course, " ", plan_.forms[forms[0]].grade);
    section.name = absl::StrCat(option.course, " ", plan_.forms[forms[0]].name);
    section.forms = forms;
    section.students = plan_.forms[forms[0]].students;
    section.departments = option.departments;
    section.feature = option.feature;
    section.has_double = subject.has_double;
    section.times = times;
    return section;
  }

  void AddSections(const Band& band, int row) {
    const std::vector<Subject>& subjects = band.curriculum[row];
    for (const int form : band.forms) {
      const auto [line, first_half] = places_[form][row];
      const Times whole = lines_[line][0] | lines_[line][1];
      if (!subjects[0].block.empty()) return AddBlock(band, subjects[0], whole);
      for (int i = 0; i < std::ssize(subjects); ++i) {
        Add(subjects[i], subjects[i].options[0], {form},
            subjects.size() == 1 ? whole : lines_[line][i ^ first_half]);
      }
    }
  }

  void AddBlock(const Band& band, const Subject& subject, Times times) {
    const int options = static_cast<int>(subject.options.size());
    const int classes = static_cast<int>(band.forms.size()) + subject.extra_classes;
    int students = 0;
    for (const int form : band.forms) students += plan_.forms[form].students;
    std::vector<int> sizes(classes);
    for (int i = 0; i < classes; ++i) sizes[i] = Share(students, classes, i);
    for (int i = 0; i + 1 < classes; i += 2) {
      const int drift = random_.Between(0, sizes[i] / 6);
      sizes[i] += drift;
      sizes[i + 1] -= drift;
    }
    const int most_popular = random_.Below(options);
    for (int i = 0; i < classes; ++i) {
      const Option& option = subject.options[(most_popular + i) % options];
      Section& section = Add(subject, option, band.forms, times);
      section.name = absl::StrCat(option.course, " ", band.name,
                                  std::string(1, static_cast<char>('a' + i / options)));
      section.block = absl::StrCat(subject.block, " ", band.name);
      section.students = sizes[i];
    }
  }

  void AddTutorials() {
    Times left = Run(0, kPeriods);
    for (const Line& line : lines_) left -= line[0] + line[1];
    for (int form = 0; form < std::ssize(plan_.forms); ++form)
      Add({}, {"Tutorial", "", {}}, {form}, left);
  }

  Random& random_;
  std::array<Line, kLines> lines_;
  std::vector<Band> bands_;
  std::vector<std::array<Place, kLines>> places_;  // For each form.
  SchoolPlan plan_;
};

}  // namespace

SchoolPlan PlanLessons(int students, Random& random) {
  return LessonPlanner(students, random).Plan();
}

}  // namespace slotmend::generate
