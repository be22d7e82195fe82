// Public. Distinct index types, and containers that only accept the right one.
#ifndef SLOTMEND_MODEL_IDS_H_
#define SLOTMEND_MODEL_IDS_H_

#include <compare>
#include <cstddef>
#include <cstdint>
#include <ostream>
#include <utility>
#include <vector>

namespace slotmend {

// A default-constructed id is "none", and false.
template <typename Tag, typename Rep = int32_t>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(int value) : value_(static_cast<Rep>(value)) {}

  constexpr int value() const { return value_; }
  constexpr explicit operator bool() const { return value_ >= 0; }

  constexpr Id operator+(int steps) const { return Id(value_ + steps); }
  constexpr Id operator-(int steps) const { return Id(value_ - steps); }
  constexpr int operator-(Id other) const { return value_ - other.value_; }
  constexpr auto operator<=>(const Id&) const = default;

  template <typename H>
  friend H AbslHashValue(H state, Id id) {
    return H::combine(std::move(state), id.value_);
  }
  friend std::ostream& operator<<(std::ostream& out, Id id) { return out << id.value(); }

 private:
  Rep value_ = -1;
};

using AttendeeId = Id<struct AttendeeTag>;
using ClassId = Id<struct ClassTag>;
using CourseId = Id<struct CourseTag>;
using DayId = Id<struct DayTag, int16_t>;
using LectureId = Id<struct LectureTag>;
using PeriodId = Id<struct PeriodTag, int16_t>;
using RoomId = Id<struct RoomTag>;
using TeacherId = Id<struct TeacherTag>;

// Consecutive ids, for range-based loops.
template <typename IdType>
class IdRange {
 public:
  struct Iterator {
    int at;
    IdType operator*() const { return IdType(at); }
    void operator++() { ++at; }
    bool operator==(const Iterator&) const = default;
  };

  IdRange() = default;
  IdRange(IdType first, int size) : first_(first.value()), size_(size) {}

  Iterator begin() const { return {first_}; }
  Iterator end() const { return {first_ + size_}; }
  int size() const { return size_; }
  bool empty() const { return size_ == 0; }
  IdType operator[](int index) const { return IdType(first_ + index); }
  bool contains(IdType id) const { return id.value() >= first_ && id.value() < first_ + size_; }

 private:
  int first_ = 0;
  int size_ = 0;
};

template <typename IdType, typename T>
class IdVector {
 public:
  IdVector() = default;
  explicit IdVector(int size, const T& value = T()) : items_(size, value) {}

  T& operator[](IdType id) { return items_[id.value()]; }
  const T& operator[](IdType id) const { return items_[id.value()]; }

  IdType Add(T item) {
    items_.push_back(std::move(item));
    return IdType(size() - 1);
  }

  int size() const { return static_cast<int>(items_.size()); }
  bool empty() const { return items_.empty(); }
  IdRange<IdType> ids() const { return {IdType(0), size()}; }
  auto begin() { return items_.begin(); }
  auto end() { return items_.end(); }
  auto begin() const { return items_.begin(); }
  auto end() const { return items_.end(); }
  bool operator==(const IdVector&) const = default;

 private:
  std::vector<T> items_;
};

template <typename RowId, typename ColumnId, typename T>
class IdMatrix {
 public:
  IdMatrix() = default;
  IdMatrix(int rows, int columns, const T& value = T())
      : columns_(columns), cells_(static_cast<size_t>(rows) * columns, value) {}

  T& operator()(RowId row, ColumnId column) { return this->row(row)[column.value()]; }
  const T& operator()(RowId row, ColumnId column) const { return this->row(row)[column.value()]; }
  T* row(RowId row) { return cells_.data() + row.value() * columns_; }
  const T* row(RowId row) const { return cells_.data() + row.value() * columns_; }
  bool empty() const { return cells_.empty(); }
  bool operator==(const IdMatrix&) const = default;

 private:
  ptrdiff_t columns_ = 0;
  std::vector<T> cells_;
};

}  // namespace slotmend

#endif  // SLOTMEND_MODEL_IDS_H_
