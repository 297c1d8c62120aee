package tlm.classroom.submissions;

import java.util.List;
import tlm.classroom.Student;

/** What one student has handed in. */
public final class Submission {
    private final Student student;
    final List<Item> items;

    /** What should be known of how these items came to be this student's. */
    final List<String> remarks;

    Submission(Student student, List<Item> items, List<String> remarks) {
        this.student = student;
        this.items = items;
        this.remarks = remarks;
    }

    public Student student() {
        return student;
    }

    /** Returns this submission with other details of its student. */
    public Submission of(Student other) {
        return new Submission(other, items, remarks);
    }
}
