using System.Runtime.CompilerServices;

namespace CellFormation.Engine;

internal static class Selection
{
    /// <summary>
    /// Quickselect: the value that would stand at this index if all were sorted downward. Those after it are no higher.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Largest(Span<double> values, int index)
    {
        for (int low = 0, high = values.Length - 1; low < high;)
        {
            double pivot = values[index];
            int left = low, right = high;
            while (left <= right)
            {
                while (values[left] > pivot)
                {
                    left++;
                }

                while (values[right] < pivot)
                {
                    right--;
                }

                if (left <= right)
                {
                    (values[left], values[right]) = (values[right], values[left]);
                    left++;
                    right--;
                }
            }

            low = right < index ? left : low;
            high = index < left ? right : high;
        }

        return values[index];
    }
}
