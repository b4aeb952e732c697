"""What every search shares: the instance, trees and their layouts, incumbent and bounds."""
