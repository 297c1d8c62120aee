package tlm.keyboard;

import com.sun.jna.Pointer;
import com.sun.jna.win32.StdCallLibrary;

/** The calls of Windows that a console needs. Structures are passed as arrays of their bytes or fields. */
interface Kernel32 extends StdCallLibrary {
    Pointer GetStdHandle(int which);

    boolean GetConsoleMode(Pointer handle, int[] mode);

    boolean SetConsoleMode(Pointer handle, int mode);

    int GetConsoleOutputCP();

    boolean SetConsoleOutputCP(int codePage);

    boolean GetConsoleScreenBufferInfo(Pointer handle, short[] info);

    boolean FlushConsoleInputBuffer(Pointer handle);

    int WaitForSingleObject(Pointer handle, int millis);

    boolean ReadConsoleInputW(Pointer handle, byte[] record, int count, int[] read);
}
