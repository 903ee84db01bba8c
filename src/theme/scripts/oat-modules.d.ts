declare module '@knadh/oat/js/toast.js' {
  export const toast: object
  export const toastEl: object
  export const toastClear: object
}

declare module '@knadh/oat/js/*'
